"""Draws the two editions of the tutorial's made-up datasheet. Run it from the project's root."""

from pathlib import Path

from reportlab.lib import colors
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import getSampleStyleSheet
from reportlab.platypus import Paragraph, SimpleDocTemplate, Spacer, Table

FOLDER = Path("examples/datasheets")
EDITIONS = {"2025-03": "40", "2026-01": "32"}  # with the nominal torque of PN070 at the ratio 10


def ratings(changing: str) -> list[list[str]]:
    return [
        ["Model", "Unit", "Ratio", "PN050", "PN070", "PN100"],
        ["Nominal output torque T2N", "Nm", "5", "20", "55", "160"],
        ["", "", "7", "19", "50", "150"],
        ["", "", "10", "14", changing, "110"],
        ["Max. acceleration torque T2B", "Nm", "5 - 10", "36", "100", "280"],
        ["Emergency stop torque T2NOT", "Nm", "5 - 10", "60", "165", "480"],
        ["Nominal input speed n1N", "rpm", "5 - 10", "4500", "4000", "3600"],
        ["Max. input speed n1B", "rpm", "5 - 10", "8000", "7000", "6000"],
        ["Max. radial load", "N", "5 - 10", "800", "1800", "3400"],
        ["Max. axial load", "N", "5 - 10", "400", "900", "1700"],
        ["Backlash", "arcmin", "5 - 10", "6", "5", "5"],
        ["Efficiency", "%", "5 - 10", "97", "97", "97"],
        ["Max. motor shaft diameter", "mm", "5 - 10", "14", "19", "24"],
        ["Mass moment of inertia J1", "kgcm²", "5 - 10", "0.06", "0.18", "0.65"],
        ["Weight", "kg", "5 - 10", "0.7", "1.5", "3.9"],
    ]


def draw(edition: str, changing: str) -> None:
    styles = getSampleStyleSheet()
    style = [
        ("GRID", (0, 0), (-1, -1), 0.5, colors.grey),
        ("BACKGROUND", (0, 0), (-1, 0), colors.lightgrey),
        ("ALIGN", (1, 0), (-1, -1), "CENTER"),
        ("VALIGN", (0, 0), (-1, -1), "MIDDLE"),
        ("SPAN", (0, 1), (0, 3)),
        ("SPAN", (1, 1), (1, 3)),
    ]
    page = [
        Paragraph("Acme PN planetary gearboxes", styles["Heading1"]),
        Paragraph(f"Edition {edition}", styles["Normal"]),
        Spacer(0, 14),
        Table(ratings(changing), style=style, hAlign="LEFT"),
        Spacer(0, 14),
        Paragraph("To order, give the model and the ratio, as in PN070-i10.", styles["Normal"]),
        Paragraph("Acme and these figures are made up, for drivecat's tutorial.", styles["Italic"]),
    ]
    SimpleDocTemplate(str(FOLDER / f"acme-pn-{edition[:4]}.pdf"), pagesize=A4, invariant=True).build(page)


if __name__ == "__main__":
    for pair in EDITIONS.items():
        draw(*pair)
