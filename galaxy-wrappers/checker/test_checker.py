"""The checker fails on broken wrappers and workflows. Needs the tools on the PATH."""

import json
import os
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Callable

from . import assertions, branches, cases, macros, standards
from .__main__ import FOLDER
from .fault import Fault
from .outputs import Output
from .values import Collection, Dataset
from .workflow import Json, Runner

XSD = standards.schema(os.environ.get("GALAXY_XSD"))
DATA = FOLDER / "test-data"


class InScratch(unittest.TestCase):
    def setUp(self) -> None:
        self.scratch = Path(self.enterContext(TemporaryDirectory()))


class BrokenWrapperTest(InScratch):
    def assert_fault(self, name: str, old: str, new: str, message: str) -> None:
        """The wrapper, with `new` for `old` there and in the macros, fails by its first test."""
        for file in (name, "macros.xml"):
            text = (FOLDER / file).read_text(encoding="utf-8")
            (self.scratch / file).write_text(text.replace(old, new), encoding="utf-8")
        with self.assertRaisesRegex(Fault, message):
            tool = macros.expanded(self.scratch / name)
            standards.check(tool, XSD)
            branches.check(tool, self.scratch)
            cases.check(tool, tool.find("tests/test"), DATA, self.scratch)

    @unittest.skipIf(XSD is None, "GALAXY_XSD is not set")
    def test_what_the_schema_forbids_is_a_fault(self) -> None:
        self.assert_fault("quantify.xml", 'type="float"', 'type="real"', "against the schema")

    def test_a_valid_assertion_that_is_not_imitated_is_a_fault(self) -> None:
        self.assert_fault("quantify.xml", '<has_n_lines n="23"/>', "<is_valid_xml/>", "unknown")

    def test_a_valid_attribute_that_is_not_imitated_is_a_fault(self) -> None:
        self.assert_fault("quantify.xml", 'n="23"', 'n="23" negate="true"', "negate.* unknown")

    def test_a_datatype_that_galaxy_lacks_is_a_fault(self) -> None:
        self.assert_fault("quantify.xml", '"gz"', '"json.gz"', "no datatype json.gz")

    def test_a_form_that_hides_an_uploaded_sheet_is_a_fault(self) -> None:
        self.assert_fault("check_samples.xml", "csv,txt", "csv", "must take txt")

    def test_a_form_that_hides_an_uploaded_graph_is_a_fault(self) -> None:
        self.assert_fault("quantify.xml", "gz,json", "gz", "must take json")

    def test_a_form_without_built_in_genomes_is_a_fault(self) -> None:
        self.assert_fault("quantify.xml", '"all_fasta"', '"genomes"', "built-in genomes")

    def test_a_wrapper_without_a_conda_package_is_a_fault(self) -> None:
        old = '<requirement type="package" version="@TOOL_VERSION@">isopath</requirement>'
        self.assert_fault("quantify.xml", old, "", "Conda package")

    def test_a_misspelled_variable_is_a_fault(self) -> None:
        self.assert_fault("quantify.xml", "$sampling.seed", "$seed", "template fails.*seed")

    def test_a_misspelled_variable_in_a_later_branch_is_a_fault(self) -> None:
        self.assert_fault("quantify.xml", "$estimate.prior_q", "$prior_q", "fails.*prior_q")

    def test_a_filter_that_fails_in_some_branch_is_a_fault(self) -> None:
        self.assert_fault("test_pairadise.xml", "source['kind'] == 'samples' and ", "", "filter")

    def test_a_test_of_a_parameter_that_the_form_lacks_is_a_fault(self) -> None:
        self.assert_fault("quantify.xml", '"salmon" value', '"trout" value', "no .*trout")

    def test_a_text_in_bare_single_quotes_is_a_fault(self) -> None:
        old = "$option('--covariates', $covariates)"
        self.assert_fault(
            "check_samples.xml", old, "--covariates '$covariates'", "run by the shell"
        )

    def test_an_element_name_that_is_not_quoted_is_a_fault(self) -> None:
        old = "shlex.quote(folder + '/' + name)"
        self.assert_fault("merge_samples.xml", old, "'\"' + name + '\"'", "run by the shell")

    def test_an_option_that_the_tool_lacks_is_a_fault(self) -> None:
        self.assert_fault("check_samples.xml", "--skip-files", "--skip-all", "exit code 2")

    def test_an_output_that_is_not_written_is_a_fault(self) -> None:
        self.assert_fault("check_samples.xml", "out.plan.json", "plan.json", "wrote no plan.json")

    def test_a_wrong_number_of_outputs_is_a_fault(self) -> None:
        self.assert_fault("check_samples.xml", 'outputs="1"', 'outputs="2"', "outputs must be 1")

    def test_wrong_content_is_a_fault(self) -> None:
        self.assert_fault("check_samples.xml", "group1_vs_group2", "group2_vs_group1", "finds 0")

    def test_stale_column_names_are_a_fault(self) -> None:
        self.assert_fault("plan_depth.xml", "gene_id,gene_name,", "gene_id,", "column_names")


class BrokenWorkflowTest(InScratch):
    def assert_fault(self, damage: Callable[[Json], object], message: str) -> None:
        """The workflow fails at its first tool, once that step is damaged."""
        workflow = json.loads((FOLDER / "workflows/bams-to-report.ga").read_text(encoding="utf-8"))
        damage(workflow["steps"]["3"])
        tool = macros.expanded(FOLDER / "build_splice_graph.xml")
        inputs: dict[str, Output] = {
            "Annotation": Dataset(DATA / "genes.gtf", "gtf", "genes"),
            "Alignments": Collection("all", (Dataset(DATA / "group1_1.bam", "bam", "one"),)),
            "Sample sheet": Dataset(DATA / "samples.csv", "csv", "samples"),
        }
        with ThreadPoolExecutor() as pool, self.assertRaisesRegex(Fault, "step 3.*" + message):
            Runner({tool.get("id"): tool}, pool, self.scratch).run(workflow, inputs)

    def test_an_unknown_tool_is_a_fault(self) -> None:
        self.assert_fault(lambda step: step.update(tool_id="cat1"), "no tool cat1")

    def test_another_version_is_a_fault(self) -> None:
        self.assert_fault(lambda step: step.update(tool_version="0.0.1"), "use version")

    def test_a_missing_parameter_is_a_fault(self) -> None:
        self.assert_fault(lambda step: step.update(tool_state="{}"), "needs")

    def test_a_connection_to_no_output_is_a_fault(self) -> None:
        self.assert_fault(lambda step: step["input_connections"]["gtf"].update(id=9), "no earlier")

    def test_a_connection_of_another_datatype_is_a_fault(self) -> None:
        self.assert_fault(lambda step: step["input_connections"]["gtf"].update(id=1), "only .* gtf")


class AssertionsTest(unittest.TestCase):
    def test_each_assertion_passes_on_one_text_and_fails_on_another(self) -> None:
        examples = {
            "has_line": {"line": "a\tb"},
            "has_line_matching": {"expression": r"a\t\w", "n": "1"},
            "has_n_columns": {"n": "2"},
            "has_n_lines": {"max": "1"},
            "has_size": {"min": "4", "max": "4"},
            "has_text": {"text": "b\n"},
            "has_text_matching": {"expression": "b$"},
            "not_has_text": {"text": "c"},
        }
        self.assertEqual(examples.keys(), assertions.ATTRIBUTES.keys())
        for name, arguments in examples.items():
            with self.subTest(name):
                assertions.verify(name, arguments, "a\tb\n")
                self.assertRaises(Fault, assertions.verify, name, arguments, "a\tb\tc\nd\n")
