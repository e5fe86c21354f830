import pytest

import portata
from tests.support import EXAMPLES, check_example, example_name


@pytest.mark.parametrize("case", EXAMPLES, ids=example_name)
def test_worked_example(case):
    check_example(case, portata.run(case["tool"], case["inputs"], case.get("lang", "en")))
