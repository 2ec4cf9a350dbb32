"""The commands that the docs show give what is shown, and what the docs name exists."""

import re

from harness import ROOT, main
from manual import PAGES, ManualCase, examples, verifies_every_claim


class Docs(ManualCase):
    def test_each_command_gives_what_is_shown(self):
        chosen = [(page, command, shown) for page, command, shown in examples() if not verifies_every_claim(command)]
        self.assertGreater(len(chosen), 15)
        self.assert_give_what_is_shown(chosen)

    def test_each_link_and_source_file_that_is_named_exists(self):
        for page in PAGES:
            text = page.read_text()
            for link in re.findall(r"(?<!\[)\]\((?!http)([^)#]+)", text):
                self.assertTrue((page.parent / link).exists(), f"{page.name}: {link}")
            for name in re.findall(r"`((?:lib|reductions|planner|verify|proofs|cli|tests|bench|fuzz|examples)/[\w/.-]*)`", text):
                self.assertTrue((ROOT / name).exists() or "mirror" in name, f"{page.name}: {name}")

    def test_each_coq_file_and_lemma_that_is_named_exists(self):
        files = {path.stem: path.read_text() for path in (ROOT / "proofs" / "coq").rglob("*.v")}
        named = [name for page in PAGES for name in re.findall(r"`([A-Z]\w*)\.([a-z]\w*)`", page.read_text())]
        self.assertGreater(len(named), 30)
        for module, name in named:
            self.assertIn(module, files.keys())
            if name != "v":
                self.assertTrue(re.search(rf"(Theorem|Lemma|Definition) {name}\b", files[module]), f"{module}.{name}")


if __name__ == "__main__":
    main()
