"""The part of Galaxy's tool language that the checker imitates. Anything else is a fault."""

from lxml.etree import _Element as Element

from .assertions import ATTRIBUTES as ASSERTION_ATTRIBUTES
from .fault import require

# Those in use, each of which is in Galaxy's datatypes_conf.xml.sample.
DATATYPES = set(
    """bam bed bedgraph bigwig binary cram csv fasta fasta.gz fastqsanger.gz gff3 gtf gz html
    interval json mtx qname_input_sorted.bam qname_sorted.bam sam svg tabular tabular.gz tar tsv txt
    unsorted.bam vcf vcf_bgzip""".split()
)

_PARAM = """argument checked collection_type falsevalue format help label max min multiple name
    optional truevalue type value"""

# For each part of a tool, its elements with their attributes.
_PARTS = {
    "description": {"description": ""},
    "edam_topics": {"edam_topics": "", "edam_topic": ""},
    "requirements": {"requirements": "", "container": "type", "requirement": "type version"},
    "stdio": {"stdio": "", "regex": "description level match source"},
    "version_command": {"version_command": ""},
    "command": {"command": "detect_errors"},
    "configfiles": {"configfiles": "", "configfile": "name"},
    "inputs": {
        "inputs": "",
        "conditional": "name",
        "option": "selected value",
        "options": "from_data_table",
        "param": _PARAM,
        "repeat": "help min name title",
        "sanitizer": "sanitize",
        "section": "expanded help name title",
        "validator": "message type",
        "when": "value",
    },
    "outputs": {
        "outputs": "",
        "action": "default name type",
        "actions": "",
        "collection": "label name type",
        "data": "format from_work_dir label name",
        "discover_datasets": "directory format match_relative_path pattern recurse",
        "filter": "",
    },
    "tests": {
        "tests": "",
        "assert_command": "",
        "assert_contents": "",
        "assert_stderr": "",
        "collection": "name type",
        "conditional": "name",
        "element": "decompress ftype name value",
        "output": "decompress ftype name",
        "output_collection": "count name type",
        "param": "ftype name value",
        "repeat": "name",
        "section": "name",
        "test": "expect_exit_code expect_failure expect_num_outputs",
        **ASSERTION_ATTRIBUTES,
    },
    "help": {"help": ""},
    "citations": {"citations": "", "citation": "type"},
}

# The order of the parts in tools-iuc's standards.
ORDER = list(_PARTS)


def check(tool: Element) -> None:
    for part in tool:
        for element in part.iter():
            known = _PARTS.get(part.tag, {}).get(element.tag)
            require(known is not None, f"<{element.tag}> is unknown to the checker")
            unknown = set(element.keys()) - set(str(known).split())
            require(not unknown, f"{unknown} of <{element.tag}> is unknown to the checker")
            formats = element.get("format") or element.get("ftype")
            require(not formats or set(formats.split(",")) <= DATATYPES, f"no datatype {formats}")
