#include "planner/archive/package.hpp"

#include <exception>
#include <utility>
#include <vector>

#include <expat.h>
#include <fmt/core.h>
#include <zip.h>

#include "lib/model/text.hpp"
#include "planner/rota/lazy_library.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {
namespace {

constexpr const char* library = SHIFTCLASS_ZIP_FILE;
SHIFTCLASS_LAZY(library, zip_discard);
SHIFTCLASS_LAZY(library, zip_error_fini);
SHIFTCLASS_LAZY(library, zip_error_init);
SHIFTCLASS_LAZY(library, zip_error_strerror);
SHIFTCLASS_LAZY(library, zip_fclose);
SHIFTCLASS_LAZY(library, zip_file_strerror);
SHIFTCLASS_LAZY(library, zip_fopen_index);
SHIFTCLASS_LAZY(library, zip_fread);
SHIFTCLASS_LAZY(library, zip_get_name);
SHIFTCLASS_LAZY(library, zip_get_num_entries);
SHIFTCLASS_LAZY(library, zip_name_locate);
SHIFTCLASS_LAZY(library, zip_open_from_source);
SHIFTCLASS_LAZY(library, zip_source_buffer_create);
SHIFTCLASS_LAZY(library, zip_source_free);
SHIFTCLASS_LAZY(library, zip_strerror);

std::string_view local_name(std::string_view name) { return name.substr(name.rfind(':') + 1); }

// An exception must not pass through Expat, so that it is kept, and thrown once Expat has returned.
class XmlReader {
 public:
  XmlReader(const XmlHandler& handler, std::string place)
      : handler_(&handler),
        place_(std::move(place)),
        parser_(XML_ParserCreate(nullptr), XML_ParserFree) {
    XML_SetUserData(parser_.get(), this);
    XML_SetElementHandler(
        parser_.get(),
        [](void* self, const char* name, const char** attributes) {
          guarded(self, [&](XmlReader& reader) { reader.open({local_name(name), attributes}); });
        },
        [](void* self, const char* name) {
          guarded(self, [&](XmlReader& reader) { reader.close(local_name(name)); });
        });
    XML_SetCharacterDataHandler(parser_.get(), [](void* self, const char* text, int length) {
      guarded(self, [&](XmlReader& reader) {
        reader.text_.append(text, static_cast<std::size_t>(length));
      });
    });
    XML_SetStartDoctypeDeclHandler(
        parser_.get(), [](void* self, const char*, const char*, const char*, int) {
          guarded(self, [](XmlReader& reader) {
            throw InputError(reader.place_, "has a DOCTYPE, which no workbook has");
          });
        });
  }

  // An empty block is the end.
  void feed(const char* block, std::size_t size) {
    const XML_Status status =
        XML_Parse(parser_.get(), block, static_cast<int>(size), size == 0 ? 1 : 0);
    if (failure_) std::rethrow_exception(failure_);
    if (status != XML_STATUS_OK)
      throw InputError(
          place_, fmt::format("is damaged: {}", XML_ErrorString(XML_GetErrorCode(parser_.get()))));
  }

 private:
  template <class Action>
  static void guarded(void* self, Action action) {
    XmlReader& reader = *static_cast<XmlReader*>(self);
    try {
      if (!reader.failure_) action(reader);
    } catch (...) {
      reader.failure_ = std::current_exception();
      XML_StopParser(reader.parser_.get(), XML_FALSE);
    }
  }

  void open(const XmlElement& element) {
    if (++depth_ > limits::nesting)
      throw InputError(place_,
                       fmt::format("is past the limit of {} levels of nesting", limits::nesting));
    text_.clear();
    // In mc:AlternateContent, each Choice needs an extension and the Fallback says the same
    // without.
    if (element.name == "Choice" && choice_depth_ == 0) choice_depth_ = depth_;
    if (handler_->open && choice_depth_ == 0) handler_->open(element);
  }

  void close(std::string_view name) {
    if (handler_->close && choice_depth_ == 0) handler_->close(name, text_);
    if (choice_depth_ == depth_--) choice_depth_ = 0;
    text_.clear();
  }

  const XmlHandler* handler_;
  std::string place_;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_;
  std::string text_;
  std::size_t depth_ = 0;
  std::size_t choice_depth_ = 0;  // Of the Choice that is being passed over, or 0.
  std::exception_ptr failure_;
};

}  // namespace

std::string_view XmlElement::operator[](std::string_view attribute) const {
  for (const char** pair = attributes; *pair != nullptr; pair += 2) {
    if (local_name(pair[0]) == attribute) return pair[1];
  }
  return {};
}

Package::Package(std::string bytes, std::string origin, std::size_t most_unpacked)
    : bytes_(std::make_unique<const std::string>(std::move(bytes))),
      origin_(std::move(origin)),
      archive_(nullptr, zip_discard),
      most_unpacked_(most_unpacked) {
  zip_error_t error;
  zip_error_init(&error);
  zip_source_t* source = zip_source_buffer_create(bytes_->data(), bytes_->size(), 0, &error);
  if (source != nullptr) archive_.reset(zip_open_from_source(source, ZIP_RDONLY, &error));
  const std::string cause = zip_error_strerror(&error);
  zip_error_fini(&error);
  if (archive_) return;
  zip_source_free(source);
  throw InputError(origin_, "is a damaged workbook: " + cause);
}

std::vector<std::string> Package::parts() const {
  std::vector<std::string> names;
  for (zip_int64_t index = 0; index < zip_get_num_entries(archive_.get(), 0); ++index) {
    if (const char* name = zip_get_name(archive_.get(), static_cast<zip_uint64_t>(index), 0))
      names.emplace_back(name);
  }
  return names;
}

bool Package::read(const std::string& part, const XmlHandler& handler) {
  const zip_int64_t index = zip_name_locate(archive_.get(), part.c_str(), ZIP_FL_NOCASE);
  if (index < 0) return false;
  const std::string place = origin_ + ": " + quote(part);
  const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
      zip_fopen_index(archive_.get(), static_cast<zip_uint64_t>(index), 0), zip_fclose);
  if (!file)
    throw InputError(place, fmt::format("cannot be unpacked: {}", zip_strerror(archive_.get())));
  XmlReader reader(handler, place);
  // Expat parses an unfinished tag again with each block, so that large blocks keep a huge one
  // quick.
  std::vector<char> block(std::size_t{1} << 16);
  for (zip_int64_t got = 1; got > 0;) {
    got = zip_fread(file.get(), block.data(), block.size());
    if (got < 0)
      throw InputError(place, fmt::format("cannot be unpacked: {}", zip_file_strerror(file.get())));
    if ((unpacked_ += static_cast<std::size_t>(got)) > most_unpacked_)
      throw InputError(origin_, fmt::format("is past the limit of {} MiB once it is unpacked",
                                            most_unpacked_ >> 20));
    reader.feed(block.data(), static_cast<std::size_t>(got));
    if (std::cmp_equal(got, block.size()) && block.size() < (std::size_t{1} << 24))
      block.resize(2 * block.size());
  }
  return true;
}

}  // namespace shiftclass
