#include "lib/io/instance_json.hpp"
#include "lib/io/result_json.hpp"
#include "verify/conjecture/campaign.hpp"

namespace shiftclass::verify {

// A refuted campaign has no tallies: how far each shard got would depend on how it was split.
std::string to_json(const Campaign& campaign) {
  JsonWriter json;
  json.begin_object()
      .member("format", 1)
      .member("verdict", campaign.verdict())
      .member("claim", campaign.claim);
  json.member("cases", campaign.cases)
      .member("shard", campaign.shard)
      .member("shards", campaign.shards);
  if (const auto& found = campaign.counterexample) {
    json.member("case", campaign.refuting_case).member("fault", found->fault);
    write_instance_members(json.key("counterexample").begin_object(), found->instance);
    write_result_members(json.end_object().key("answer").begin_object(), found->answer,
                         found->instance);
    json.end_object();
  } else {
    json.member("yes", campaign.yes)
        .member("no", campaign.no)
        .member("undecided", campaign.undecided);
    json.member("coverage", campaign.coverage);
  }
  return json.end_object().take();
}

Campaign parse_campaign(std::string_view json, const std::string& origin) {
  const JsonDocument document(json, origin);
  const Json root = document.root();
  root.require_format("campaign");
  const auto count = [&](const char* key) {
    if (root.at(key).integer() < 0) root.at(key).refuse("must not be negative");
    return static_cast<std::uint64_t>(root.at(key).integer());
  };
  Campaign campaign{root.at("claim").text(), "", count("cases"), count("shard"), count("shards")};
  if (campaign.shard < 1 || campaign.shard > campaign.shards || campaign.shards > most_shards)
    root.at("shard").refuse("is not one of the shards");
  if (const auto stored = root.find("counterexample")) {
    const AnyInstance instance = read_instance(*stored);
    campaign.counterexample = {instance, read_result(root.at("answer"), instance),
                               root.at("fault").text()};
    campaign.refuting_case = count("case");
    return campaign;
  }
  campaign.coverage = root.at("coverage").text();
  campaign.yes = count("yes");
  campaign.no = count("no");
  campaign.undecided = count("undecided");
  if (campaign.done() > campaign.size()) root.refuse("counts more cases than the shard has");
  return campaign;
}

}  // namespace shiftclass::verify
