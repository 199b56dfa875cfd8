import pytest

from zerogui.errors import InputError
from zerogui.words.files import decode_text, read_file, remark_on_encoding, text_of


@pytest.mark.parametrize(
    "text",
    [
        "Un zéro s’est déplacé : « où ? »",
        "Größe, Übung 3 – Gödel, Muñoz, Bjørn and Ampère",
        "¿Cuántos ceros añadió?",
        "Correções e inserções, nº 2",
        "Lunedì: perché è così",
        "Það er þýðing",
        "k×t ± 1, 2 µs, 5 €",
    ],
)
def test_western_text_is_read_with_a_remark_that_names_the_guess(text):
    read = text_of(text.encode("cp1252"))
    assert read.text == text
    assert "Windows-1252" in read.remark
    assert all(
        text_of(text.encode(name)) == (text, "") for name in ("utf-8", "utf-8-sig", "utf-16")
    )


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Příklad: chybějící nula", "cp1250"),
        ("Przykład: brakujące zero", "cp1250"),
        ("Najdi napačno ničlo, če jo vidiš", "cp1250"),
        ("Найдите лишний ноль.", "cp1251"),
        ("例子：缺少一个零", "gbk"),  # noqa: RUF001
        ("ゼロが一つ足りない", "shift_jis"),
        ("Παράδειγμα", "cp1253"),
    ],
)
def test_other_text_is_refused_with_the_way_out(tmp_path, text, encoding):
    path = tmp_path / "case.zerogui"
    path.write_text(f'{{"title": "{text}"}}', encoding)
    with pytest.raises(InputError, match=r"case\.zerogui is not UTF-8.*Save it as UTF-8"):
        read_file(path)
    assert remark_on_encoding(path) == ""


def test_western_text_added_to_utf8_loses_no_letter():
    assert text_of("σ ноль ".encode() + "zéro".encode("cp1252")).text == "σ ноль zéro"


@pytest.mark.parametrize("first", ["utf-8", "utf-8-sig"])
@pytest.mark.parametrize("mark", [b"", b"\xff\xfe"])
def test_utf16_that_powershell_appended_is_read(first, mark):
    raw = "σ 01\r\n".encode(first) + mark + "10 σ\r\n11\r\n".encode("utf-16-le")
    assert decode_text(raw) == "σ 01\r\n10 σ\r\n11\r\n"
