// The chart as one page that loads nothing. A browser shows an SVG title only after a pause, and
// not on touch, so that a few lines of script show it at once.
#include <fmt/core.h>

#include "planner/report/files/markup.hpp"
#include "planner/report/report.hpp"

namespace shiftclass {
namespace {

constexpr const char* head = R"html(<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>Shift schedule</title><style>
body{font:14px sans-serif;margin:16px;color:#222;background:#fff}p{max-width:80em}#chart{overflow-x:auto;border:1px solid #ccc}
#details{position:fixed;max-width:28em;padding:4px 8px;background:#222;color:#fff;border-radius:3px;pointer-events:none}
</style></head><body>
)html";

constexpr const char* tail = R"html(</div><div id="details" role="status" hidden></div><script>
const details = document.getElementById("details");
const texts = new Map();
for (const title of document.querySelectorAll("#chart title")) {
  texts.set(title.parentNode, title.textContent);
  title.parentNode.setAttribute("aria-label", title.textContent);
  title.remove();
}
document.addEventListener("pointerover", (event) => {
  details.hidden = !texts.has(event.target);
  details.textContent = texts.get(event.target) ?? "";
  details.style.left = Math.max(0, Math.min(event.clientX + 12, innerWidth - 420)) + "px";
  details.style.top = event.clientY + (event.clientY > innerHeight - 80 ? -60 : 16) + "px";
});
</script></body></html>
)html";

}  // namespace

std::string gantt_html(const Report& report) {
  std::string page = head;
  for (const auto& [title, sentence] : explaining_sentences(report))
    page += fmt::format("<p><b>{}:</b> {}</p>\n", title, markup_text(sentence));
  return page + "<div id=\"chart\">" + gantt_svg(report) + tail;
}

}  // namespace shiftclass
