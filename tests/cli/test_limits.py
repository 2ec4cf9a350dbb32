"""Past a limit the command refuses, and below it works, all in 2 GB."""

import resource

from harness import SMALL, Case, main


def two_gigabytes():
    resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30))


def with_jobs(jobs):
    return '{"problem": "scs", "shifts": [], "jobs": [' + jobs + "]}"


class Limits(Case):
    def refused(self, *arguments, text=None):
        return self.refusal(*arguments, input=text, preexec_fn=two_gigabytes)

    def test_numbers(self):
        for number in ("1e999999999", '"1e999999999"', '"1e-999999999"', "9" * 10**6, '"1/' + "9" * 10**6 + '"'):
            self.assertIn("limit", self.refused("solve", "-", text=with_jobs(f'{{"start": 0, "finish": {number}}}')))
        self.assertIn("limit", self.refused("classify", "(0,1e999999999)"))

    def test_nesting(self):
        self.assertIn("levels of nesting", self.refused("solve", "-", text="[" * 10**6))
        self.assertIn("levels of nesting", self.refused("check", SMALL, "-", text='{"a":' * 10**6))

    def test_counts(self):
        self.assertIn("2000000 entries", self.refused("solve", "-", text=with_jobs("{}," * 2000000 + "{}")))
        self.assertIn("has no", self.refused("solve", "-", text=with_jobs("{}," * 1999999 + "{}")))
        self.assertIn("200000 entries", self.refused("solve", "-", text='{"shifts": [' + "{}," * 200001))
        self.assertIn("values", self.refused("solve", "-", text="[" + "0," * 25 * 10**6))
        shifts = self.write("shifts.csv", "begin,end\n0,1\n")
        rows = "start,end\n" + "0,1\n" * 3 * 10**6
        self.assertIn("rows", self.refused("solve", "--jobs", "-", "--shifts", shifts, text=rows))

    def test_too_many_cells_are_refused_before_they_are_stored(self):
        shifts = self.write("shifts.csv", "begin,end\n0,1\n")
        jobs = self.write("jobs.csv", "start,end" + ",x" * 98 + "\n" + ("0,1" + ",x" * 98 + "\n") * 250_000)
        self.assertIn("past the limit of 24000000 cells", self.refusal(
            "solve", "--jobs", jobs, "--shifts", shifts,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_DATA, (400 << 20, 400 << 20))))

    def test_file_size(self):
        with open(self.folder / "large.json", "w") as large:
            large.truncate(3 << 30)
        self.assertIn("256 MiB", self.refused("solve", "large.json"))
        self.assertIn("256 MiB", self.refused("solve", "/dev/zero"))

    def test_the_size_of_a_target(self):
        self.run_command("generate", "n3dm", "--t", 100000, "--output", "n3dm.json")
        for name in ("lemma12", "lemma7", "hard-scs"):
            self.assertIn("past the limits", self.refused("reduce", name, "n3dm.json"))

    def test_a_million_jobs_are_solved_and_checked(self):
        self.run_command("generate", "--jobs", 10**6, "--swaps", 0, "--output", "million.json")
        self.run_command("solve", "million.json", "--json", "--output", "result.json", preexec_fn=two_gigabytes)
        self.assertIn("is valid", self.run_command("check", "million.json", "result.json", preexec_fn=two_gigabytes).stdout)


if __name__ == "__main__":
    main()
