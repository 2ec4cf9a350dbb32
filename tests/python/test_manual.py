"""The Python that the docs show gives what is shown."""

import doctest
import re

from harness import Case, main
from manual import PAGES


class Manual(Case):
    def test_each_page_runs_from_top_to_bottom(self):
        runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS)
        for page in PAGES:
            names = {}
            for language, block in re.findall(r"(?ms)^```(python|pycon)\n(.*?)^```", page.read_text()):
                if language == "python":
                    exec(block, names)
                    continue
                test = doctest.DocTestParser().get_doctest(block, names, page.name, None, 0)
                runner.run(test, clear_globs=False)
                names = test.globs
        self.assertEqual(runner.failures, 0)
        self.assertGreater(runner.tries, 20)


if __name__ == "__main__":
    main()
