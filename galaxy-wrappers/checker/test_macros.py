"""What the wrappers' shared macros do with resources and names, beyond what a <test> can see."""

import shlex
import unittest
from pathlib import Path
from tempfile import TemporaryDirectory

from . import form, job, macros
from .__main__ import FOLDER
from .values import Dataset


class MacrosTest(unittest.TestCase):
    def setUp(self) -> None:
        self.scratch = Path(self.enterContext(TemporaryDirectory()))

    def launch(self, names: list[str], environment: str = "") -> list[str]:
        """The arguments that Java gets from the wrapper of merge-samples, on tables so named."""
        java = self.scratch / "bin/java"
        java.parent.mkdir(exist_ok=True)
        java.write_text('#!/bin/sh\nprintf "%s\\n" "$@"\n')
        java.chmod(0o755)
        tool = macros.expanded(FOLDER / "merge_samples.xml")
        tables = [Dataset(self.scratch / "dataset.dat", "tabular", name) for name in names]
        state = form.filled(tool.find("inputs"), {"psi": tables})
        command = job.command_line(tool, state, self.scratch)
        home = shlex.quote(str(self.scratch))
        ran = job.run(f"export JAVA_HOME={home}; {environment}\n{command}", self.scratch)
        job.require_success(tool, ran)
        return ran.stdout.splitlines()

    def links(self, *names: str) -> list[str]:
        return [word[len("psi/") :] for word in self.launch(list(names)) if word.startswith("psi/")]

    def test_the_slots_and_memory_of_the_job_reach_java(self) -> None:
        arguments = self.launch(["a"], "export GALAXY_SLOTS=3 GALAXY_MEMORY_MB=4000")
        self.assertIn("-Xmx3000m", arguments)
        self.assertEqual("3", arguments[arguments.index("--threads") + 1])

    def test_a_job_without_limits_has_one_thread_and_the_usual_heap(self) -> None:
        arguments = self.launch(["a"], "unset GALAXY_SLOTS GALAXY_MEMORY_MB ISOPATH_JAVA_OPTS")
        self.assertEqual([], [word for word in arguments if word.startswith("-Xmx")])
        self.assertEqual("1", arguments[arguments.index("--threads") + 1])

    def test_the_options_of_an_administrator_come_last_and_so_win(self) -> None:
        arguments = self.launch(["a"], "export GALAXY_MEMORY_MB=4000 ISOPATH_JAVA_OPTS=-Xmx1g")
        self.assertLess(arguments.index("-Xmx3000m"), arguments.index("-Xmx1g"))

    def test_a_name_loses_only_what_no_file_name_can_have(self) -> None:
        self.assertEqual(
            ["a b'; $(touch x)", "5 µM", "_._up", "two lines", "liver", "unnamed", "é" * 100],
            self.links(
                "a b'; $(touch x)",
                "5 µM",
                "../up",
                "two\nlines",
                "liver.sorted.BAM",
                " ",
                "é" * 300,
            ),
        )

    def test_a_repeated_name_gets_a_number_that_no_other_element_has(self) -> None:
        self.assertEqual(["a", "a_3", "a_2"], self.links("a", "a.bam", "a_2"))
