from saydac.workbench.testing import run_examples
from tests.engine.toy import knowledge_of, rule


def results(body, *examples):
    return run_examples(knowledge_of("rules:\n" + rule("x", f"{body}, examples: [{', '.join(examples)}]")))


def test_a_failing_example_says_what_the_rule_gave():
    (failure,) = results("all: [a]", "{given: {a: no}, expect: definite}").failures
    assert (failure.place.line, failure.message) == (3, "x: example 1: expected definite, but the rule gives absent")


def test_an_example_with_an_unknown_name_gets_the_nearest():
    (failure,) = results("all: [a]", "{given: {qrs_msec: 1}, expect: absent}").failures
    assert "did you mean qrs_ms" in failure.message


def test_a_condition_is_decided_when_deleting_it_would_fail_an_example():
    body = "all: [a], any: [b, {all: [qrs_ms > 1 ms], certainty: possible}], unless: [c]"
    holds = "{given: {a: yes, b: yes}, expect: definite}"
    assert [p.message.split("'")[1] for p in results(body, holds).undecided] == ["a", "c", "qrs_ms > 1 ms"]
    others = ("a: no, b: yes", "a: yes, b: yes, c: yes", "a: yes, b: no, qrs_ms: 0")
    assert results(body, holds, *(f"{{given: {{{given}}}, expect: absent}}" for given in others)).undecided == []
