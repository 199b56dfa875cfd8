// Runs compile.py in Pyodide, since only its Python writes the bytecode that it reads.
import { loadPyodide } from "pyodide";

const pyodide = await loadPyodide();
pyodide.FS.mkdirTree("/mounted");
pyodide.mountNodeFS("/mounted", ".");
pyodide.runPython("import runpy; runpy.run_path('/mounted/compile.py', run_name='__main__')");
