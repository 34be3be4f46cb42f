"""Checks that a Word document holds together, and prints what is in it, a line for each thing."""
import posixpath
import sys
import zipfile
from xml.etree import ElementTree

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"


def text_of(element: ElementTree.Element) -> str:
    return "".join(text.text or "" for text in element.iter(W + "t"))


def main(path: str) -> None:
    package = zipfile.ZipFile(path)
    assert package.testzip() is None
    parts = {name: ElementTree.fromstring(package.read(name)) for name in package.namelist() if not name.endswith(".png")}
    styles = {style.get(W + "styleId") for style in parts["word/styles.xml"].iter(W + "style")}
    bookmarks = {mark.get(W + "name") for mark in parts["word/document.xml"].iter(W + "bookmarkStart")}
    for name, part in parts.items():
        for relationship in part if name.endswith(".rels") else []:
            assert posixpath.join(name.split("_rels")[0], relationship.attrib["Target"]) in package.namelist()
        in_cells = {paragraph for cell in part.iter(W + "tc") for paragraph in cell}
        for element in part.iter():
            if element.tag == W + "p":
                style = next(element.iter(W + "pStyle")).attrib[W + "val"]
                assert style in styles, style
                print(f"{'cell ' * (element in in_cells)}{style}: {text_of(element)}")
            elif element.tag == W + "hyperlink":
                assert element.get(W + "anchor") in bookmarks
                print("link:", text_of(element))
            elif element.tag == W + "fldSimple":
                print("field:", element.attrib[W + "instr"].strip())
            elif element.tag.endswith("}docPr"):
                print("picture:", element.get("descr"))


if __name__ == "__main__":
    main(sys.argv[1])
