// Runs compile.py in Pyodide, since only its Python writes the bytecode that it reads.
import { loadPyodide } from "pyodide";

const pyodide = await loadPyodide();
pyodide.FS.mkdirTree("/work");
pyodide.mountNodeFS("/work", ".");
pyodide.runPython("import runpy; runpy.run_path('/work/compile.py', run_name='__main__')");
