"""Uses the pages that report.sh made, and holds what they show against the result tables.

Usage: report.py STUDY..., each the name of a page and of a function here.
"""

import csv
import re
import sys
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path
from xml.etree import ElementTree

from browser import Browser, start
from harness import read_table
from selenium.webdriver.common.keys import Keys

DOWNLOADS = Path("downloads").resolve()
LINKS = "#rows button.link"
ARC = "[node.closest('[data-group]').dataset.group, node.dataset.junction, node.textContent]"

Row = dict[str, str]
Arcs = dict[tuple[str, str], float]


def arcs(browser: Browser) -> Arcs:
    """The number on each arc, by group and junction. The table below must have the same."""
    drawn = {(g, j): float(n) for g, j, n in browser.each("#sashimi [data-junction]", ARC)}
    header, *rows = browser.each("#junctions tr", "Array.from(node.cells, c => c.textContent)")
    listed = {(g, row[0]): float(n.split()[0]) for row in rows for g, n in zip(header[1:], row[1:])}
    assert drawn and drawn.items() <= listed.items(), (drawn, listed)
    return drawn


def choose(browser: Browser, label: str) -> None:
    labels = browser.texts("#choices button")
    browser.choose(next(i for i, text in enumerate(labels) if label in text))


def search(browser: Browser, words: str) -> None:
    browser.find("#search").send_keys(Keys.CONTROL, "a", Keys.NULL, Keys.DELETE, words)


def subject(browser: Browser) -> str:
    return browser.texts("#subject")[0]


def ids(browser: Browser) -> list[str]:
    return browser.each("#rows td.id", "node.title")


def downloaded(browser: Browser, button: str) -> str:
    browser.click(button)
    browser.wait(lambda: [file for file in DOWNLOADS.glob("*") if file.suffix in (".tsv", ".svg")])
    (file,) = DOWNLOADS.glob("*")
    text = file.read_text()
    file.unlink()
    return text


def check_skipping_arcs(browser: Browser, study: str, tables: str, unit: str) -> None:
    """A click on a skipped exon opens it, and its arc is the sum of the tested counts."""
    sheet = read_table(Path(study, "samples.csv"), ",")
    group = {row["sample"]: row["condition"] for row in sheet}
    counts: dict[tuple[str, str], float] = defaultdict(float)
    for row in (row for table in Path(study).glob(tables) for row in read_table(table)):
        counts[row["event_id"], group[row[unit]]] += float(row["skipping_count"])
    search(browser, ";SE:")
    events = ids(browser)[:6]
    assert sum(counts[event, name] for event in events for name in set(group.values())) > 100
    for place, event in enumerate(events, 1):
        browser.open_detail(f"#rows tbody tr:nth-child({place}) td.id")
        assert subject(browser) == event
        junction = re.sub(r".*:(\d+)-\d+:\d+-(\d+):.$", r"\1-\2", event)
        for name in set(group.values()):
            assert abs(arcs(browser)[name, junction] - counts[event, name]) < 0.06, (event, name)
        browser.click("#close")


def check_summaries(browser: Browser, modules: list[Row], changed: set[str]) -> None:
    """The counts by type, the heat map, the gene lists and the flags agree with the table."""
    totals = [text.split(" of ") for text in browser.texts("#types text") if " of " in text]
    assert [sum(map(int, column)) for column in zip(*totals)] == [len(changed), len(modules)]

    cells = browser.texts("#heat-map .opens title")
    assert len(cells) == 6 * min(30, len(changed)) and all(re.search(r": \d", c) for c in cells)
    genes = downloaded(browser, "#changed-genes").splitlines()[1:]
    assert {line.split()[0] for line in genes} == {module.split(";")[0] for module in changed}

    flagged = {row["module_id"] for row in modules if "disagree" in row["flags"]}
    browser.find("#flag").send_keys("junctions")
    assert ids(browser) and set(ids(browser)) <= flagged, (ids(browser), flagged)
    browser.find("#flag").send_keys(Keys.HOME)


def check_gene_view(browser: Browser, modules: list[Row], module: str) -> None:
    """From a module to its gene, whose single samples add up to their groups."""
    gene = module.split(";")[0]
    browser.open_detail(LINKS)
    browser.click("#whole-gene")
    browser.wait(lambda: subject(browser) == gene)
    tested = [row for row in modules if row["gene_id"] == gene]
    assert len([text for text in browser.texts("#gene-rows td:last-child") if text]) == len(tested)
    assert len(browser.texts("#sashimi .expected")) == 2 and browser.texts("#shares rect title")

    groups = arcs(browser)
    browser.click("#singly")
    singly: Arcs = defaultdict(float)
    for sample, junction, count in browser.each("#sashimi [data-junction]", ARC):
        singly[sample.split("_")[0], junction] += float(count)
    assert groups.items() <= singly.items(), (groups, singly)
    browser.click("#close")


def sirv(browser: Browser) -> None:
    modules = [row for row in read_table(Path("sirv/groups.rmatsiso.tsv")) if row["status"] == "ok"]
    changed = {row["module_id"] for row in modules if float(row["fdr"]) < 0.05}
    best = min(modules, key=lambda row: float(row["p_value"]))["module_id"]
    assert browser.texts(".outcome strong")[0] == f"{len(changed)} modules changed"
    plots = "|".join(browser.texts("#quality h3"))
    assert re.search("fates.*lengths.*starts.*Principal.*p-values", plots), plots

    for way_in in (".leaders button", "#scatter circle:last-child"):
        browser.open_detail(way_in)
        assert subject(browser) == best and arcs(browser)
        browser.click("#close")

    check_summaries(browser, modules, changed)
    check_gene_view(browser, modules, best)
    browser.find("#show").send_keys("changes")
    browser.click("#rows th:nth-child(4) button")
    rows = list(csv.DictReader(downloaded(browser, "#download").splitlines(), delimiter="\t"))
    fragments = [float(row["fragments"]) for row in rows]
    assert {row["module_id"] for row in rows} == changed and fragments == sorted(fragments)

    choose(browser, "ψ of events")
    check_skipping_arcs(browser, "sirv", "mix*.psi.tsv", "sample")


def airway(browser: Browser) -> None:
    choose(browser, ": events")
    first, second, *_ = ids(browser)
    browser.find(LINKS).send_keys(Keys.ENTER)
    browser.wait(lambda: browser.texts("#detail[open]"))
    assert subject(browser) == first and len(browser.texts("#detail .pair")) == 4
    for place in (1, 2):
        saved = downloaded(browser, f"#detail figure:nth-of-type({place}) button:first-of-type")
        assert "dexamethasone" in "".join(ElementTree.fromstring(saved).itertext())
    browser.driver.switch_to.active_element.send_keys(Keys.ARROW_RIGHT)
    browser.wait(lambda: subject(browser) == second)
    browser.driver.switch_to.active_element.send_keys(Keys.ESCAPE)
    browser.wait(lambda: not browser.texts("#detail[open]"))
    check_skipping_arcs(browser, "airway", "SRR*.psi.tsv", "sample")


def smartseq2(browser: Browser) -> None:
    assert browser.texts(".design strong") == ["130 cells"]
    assert "could not be measured" in browser.texts("#warnings")[0]
    browser.open_detail(LINKS)
    assert len(browser.texts("#detail .prior")) == len(browser.texts("#detail circle")) == 130
    assert "Learned weights" in browser.texts("#detail h3")
    browser.click("#close")
    check_skipping_arcs(browser, "smartseq2", "cells.brie.tsv.gz", "cell")


def course(browser: Browser) -> None:
    browser.open_detail(LINKS)
    curves = [r for r in read_table(Path("course/course.dice.tsv")) if r["samples"] != "0"]
    points = {
        f"{row['transcript_id']} at {row['time']}": float(row["psi"])
        for row in curves
        if row["gene_id"] == subject(browser)
    }
    shown = dict(tip.split(": ") for tip in browser.texts("#detail path title"))
    assert shown.keys() == points.keys()
    assert all(abs(float(shown[point].split()[0]) - psi) < 0.006 for point, psi in points.items())
    # One band for each transcript, at four times, and one for the spliced share.
    assert len(browser.texts("#detail .band")) == len(points) / 4 + 1
    assert {group for group, _ in arcs(browser)} == {"time 0", "time 1", "time 2", "time 4"}


def alleles(browser: Browser) -> None:
    table = list(csv.DictReader(downloaded(browser, "#download").splitlines(), delimiter="\t"))
    assert all(row["gene_name"].startswith("'=") for row in table)
    (tested,) = (
        row
        for row in read_table(Path("alleles/alleles.pairadise.tsv"))
        if (row["event_id"], row["snp"]) == (table[0]["event_id"], table[0]["snp"])
    )
    browser.open_detail(LINKS)
    assert "</script><img src=x" in browser.texts("#detail-heading")[0]
    assert not browser.texts("img, b")
    assert len(browser.texts("#detail .pair")) == int(tested["pairs"])
    samples = browser.each("#samples tbody tr", "Array.from(node.cells, c => c.textContent)")
    assert samples[0][0] == '<b>1 & "co"</b>'
    for allele, column in (("reference", "reference_reads"), ("alternate", "test_reads")):
        rows = [row for row in samples if row[1].startswith(allele)]
        assert sum(float(row[3]) + float(row[4]) for row in rows) == float(tested[column])
        assert arcs(browser)[rows[0][1], skipped(browser)] == sum(float(row[4]) for row in rows)


def skipped(browser: Browser) -> str:
    """The longest junction, which is the skipping form's."""
    names = browser.texts("#junctions td:first-child")
    return max(names, key=lambda name: int(name.split("-")[1]) - int(name.split("-")[0]))


def check(browser: Browser, use: Callable[[Browser], None]) -> None:
    page = Path(f"{use.__name__}.html").resolve()
    browser.open(page)
    wide = "node.scrollWidth > node.clientWidth"
    assert not any(browser.each("html", wide)), "the page is wider than a laptop"
    use(browser)
    assert (errors := browser.errors()) == [], errors
    assert (requests := browser.requests()) == [page.as_uri()], requests
    print(f"{page.name} works")


def main() -> None:
    DOWNLOADS.mkdir(exist_ok=True)
    with start(DOWNLOADS) as browser:
        for study in sys.argv[1:]:
            check(browser, globals()[study])


if __name__ == "__main__":
    main()
