"""The README's first command. `./run test` checks the same claims one by one, on another seed."""

from harness import main
from manual import ManualCase, examples, verifies_every_claim


class Verify(ManualCase):
    def test_every_claim_holds_on_the_default_seed(self):
        chosen = [(page, command, shown) for page, command, shown in examples() if verifies_every_claim(command)]
        self.assertEqual(len(chosen), 1)
        self.assert_give_what_is_shown(chosen)


if __name__ == "__main__":
    main()
