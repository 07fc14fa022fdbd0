import pytest

from saydac.engine.examples import failed_examples
from saydac.engine.loading import load_knowledge
from saydac.engine.schema import Rule

KNOWLEDGE = load_knowledge()


@pytest.mark.parametrize("rule", KNOWLEDGE.every(Rule), ids=lambda rule: rule.id)
def test_rule_gives_what_its_examples_expect(rule):
    assert rule.examples
    assert [str(problem) for problem in failed_examples(KNOWLEDGE, rule)] == []
