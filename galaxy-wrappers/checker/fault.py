"""The two ways in which a check ends badly."""


class Fault(Exception):
    """A wrapper, a test or a workflow is wrong, or uses what the checker does not imitate."""


class Refusal(Fault):
    """The form or the job turned the input down, which a test may expect."""


def require(condition: object, problem: str) -> None:
    if not condition:
        raise Fault(problem)
