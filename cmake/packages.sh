#!/usr/bin/env bash
# cmake/packages.sh GROUP...  installs the Debian packages of these groups that are missing.
set -euo pipefail

packages_of() {
  case $1 in
    build)
      # CLP's pkg-config file links the last three, and its package does not bring them all.
      echo g++ cmake ninja-build pkg-config libboost-dev libgmp-dev libfmt-dev nlohmann-json3-dev \
        coinor-libclp-dev libcli11-dev libz3-dev librapidcheck-dev \
        libzip-dev libicu-dev libexpat1-dev libutf8proc-dev libcctz-dev tzdata libxlsxwriter-dev libical-dev \
        libgtest-dev libgmock-dev python3 zlib1g-dev libbz2-dev liblapack-dev ;;
    test) echo git file dpkg-dev universal-ctags coinor-cbc z3 cvc5 python3-openpyxl python3-xlsxwriter python3-icalendar python3-pandas ;;
    python) echo pybind11-dev python3-dev python3-pip python3-setuptools python3-venv python3-wheel ;;
    browser) echo chromium chromium-driver python3-selenium poppler-utils fonts-dejavu-core ;;
    lint) echo clang-19 clang-format-19 clang-tidy-19 clang-tools-19 shellcheck flake8 mypy eslint node-typescript node-css-tree ;;
    sanitize) echo clang-19 libclang-rt-19-dev llvm-19 ;;
    bench) echo time coinor-cbc ;;
    coq) echo coq libcoq-stdlib make ocaml-nox ocaml-findlib libzarith-ocaml-dev libyojson-ocaml-dev xz-utils ;;
    mutate) echo clang-19 lld ;;
    *) echo "packages.sh: there is no group $1" >&2; return 2 ;;
  esac
}

wanted=()
for group in "$@"; do
  names=$(packages_of "$group")
  read -ra list <<<"$names"
  wanted+=("${list[@]}")
done

if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
  if [[ ! -x $(dirname "${BASH_SOURCE[0]}")/../build/shiftclass ]]; then
    echo "This system has no apt. Install its counterparts of these Debian packages, if you have not:"
    printf '  %s\n' "${wanted[@]}"
  fi
  exit 0
fi

missing_packages() {
  local installed package
  installed=$(dpkg-query -W -f='${db:Status-Status} ${Package}\n' "${wanted[@]}" 2>/dev/null || true)
  for package in "${wanted[@]}"; do
    [[ $'\n'$installed$'\n' == *$'\n'"installed $package"$'\n'* ]] || echo "$package"
  done
}

[[ -n $(missing_packages) ]] || exit 0
exec 9<"${BASH_SOURCE[0]}"
flock 9  # Another run may be installing them.
mapfile -t missing < <(missing_packages | sort -u)
((${#missing[@]} > 0)) || exit 0

echo "Installing these Debian packages: ${missing[*]}"
as_root=()
if ((EUID != 0)); then
  command -v sudo >/dev/null || { echo "That needs root: apt-get install ${missing[*]}"; exit 2; }
  as_root=(sudo)
fi
"${as_root[@]}" apt-get update -qq
"${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
