"""PDFs written operator by operator, for what no PDF library would produce, and their text as the stage reads it."""

from drivecat.extract.grids.words import block_text, find_words
from drivecat.extract.pages.page import DOUBTFUL
from drivecat.extract.pages.read import read_pages

HELVETICA = "/Type/Font/Subtype/Type1/BaseFont/Helvetica"


def stream(content, entries=""):
    return f"<<{entries}/Length {len(content)}>>\nstream\n{content}\nendstream"


def form(content, entries="", size=(600, 800)):
    return stream(
        content, f"/Subtype/Form/BBox[0 0 {size[0]} {size[1]}]/Resources<</Font<</F<<{HELVETICA}>>>>>>{entries}"
    )


def unicode_map(**changes):
    """Maps each printable code to itself, but for changes such as `x39="0037"`."""
    pairs = {f"{code:02X}": f"{code:04X}" for code in range(32, 127)} | {k[1:]: v for k, v in changes.items()}
    lines = "\n".join(f"<{code}> <{text}>" for code, text in pairs.items())
    return stream(
        "/CIDInit /ProcSet findresource begin 12 dict begin begincmap 1 begincodespacerange <00> <FF> "
        f"endcodespacerange {len(pairs)} beginbfchar\n{lines}\nendbfchar endcmap end end"
    )


def text(words, x=100, y=700, size=10, before="", font="F"):
    return f"q BT {before} /{font} {size} Tf {x} {y} Td ({words}) Tj ET Q\n"


def write_pdf(path, content, *objects, page="", resources="", fonts="", catalog="", size=(600, 800)):
    """`objects` are numbered from 5. The font F is Helvetica, and the page inherits its size."""
    bodies = [
        f"<</Type/Catalog/Pages 2 0 R{catalog}>>",
        f"<</Type/Pages/Kids[3 0 R]/Count 1/MediaBox[0 0 {size[0]} {size[1]}]>>",
        f"<</Type/Page/Parent 2 0 R/Contents 4 0 R/Resources<</Font<</F<<{HELVETICA}>>{fonts}>>{resources}>>{page}>>",
        stream(content),
        *objects,
    ]
    data, table = "%PDF-1.7\n", f"xref\n0 {len(bodies) + 1}\n0000000000 65535 f \n"
    for number, body in enumerate(bodies, 1):
        table += f"{len(data):010} 00000 n \n"
        data += f"{number} 0 obj\n{body}\nendobj\n"
    trailer = f"trailer\n<</Size {len(bodies) + 1}/Root 1 0 R>>\nstartxref\n{len(data)}\n%%EOF\n"
    path.write_bytes((data + table + trailer).encode("latin-1"))
    return path


def text_of(page):
    """With ? for each doubtful glyph, which must lie in one of the page's flaws."""
    for char in page.chars:
        assert char.text != DOUBTFUL or any(flaw.box.grown(1).encloses(char.box) for flaw in page.flaws)
    return block_text(find_words(page.upright().chars)).replace(DOUBTFUL, "?").replace("; ", " ")


def only_page(path, reader="pdfium"):
    [page] = read_pages(path, reader=reader)
    return page
