#!/usr/bin/env bash
# audit.sh SCRIPT [ARGUMENT...]: runs one of scripts/, and fails if it includes, links or runs a file that a minimal
# Debian would lack after installing the packages that the script asks for. A machine that has more would hide that.
set -euo pipefail
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/../../scripts/common.sh"
need_packages strace

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Programs from elsewhere, such as a compiler cache or a language's own package manager, would stand in for Debian's.
PATH=/usr/sbin:/usr/bin:/sbin:/bin CFGRADE_PACKAGE_LOG=$work/asked \
    strace --follow-forks --seccomp-bpf --successful-only --quiet=all --signal=none --trace=execve,open,openat \
    --output="$work/trace" "$@"

# What apt would put on a machine that has nothing.
available() {
    xargs apt-get install --simulate --no-install-recommends --option Dir::State::status=/dev/null \
        --option Dir::Cache::pkgcache= '?essential' '?priority(required)' apt <"$work/asked" | awk '$1 == "Inst" {print $2}'
}
available >"$work/available" 2>/dev/null || { apt-get update >/dev/null && available >"$work/available"; }

# The linker opens every plug-in that happens to be installed, and so do programs that load modules.
used() {
    sed -n -E -e 's/^[0-9]+ +execve\("([^"]*)".*/\1/p' -e 's/^[0-9]+ +open[^"]*"([^"]*\.(h|o|a|so|pc))".*/\1/p' "$work/trace" |
        grep -E '^/(usr|bin|sbin|lib)' | grep -vE '/(bfd-plugins|dri|gio|gconv)/' | sort --unique
}

# The names under which dpkg may know a file: /bin is /usr/bin, and a link of the alternatives system may be any of them.
names() {
    local name
    { realpath --no-symlinks "$1" && echo "$(realpath "${1%/*}")/${1##*/}"; } >"$work/names"
    [[ $(readlink "$1") != /etc/alternatives/* ]] || update-alternatives --list "${1##*/}" >>"$work/names"
    while read -r name; do
        printf '%s\t%s\n' "$1" "$name" "$1" "${name#/usr}" "$1" "/usr$name"
    done <"$work/names"
}

used | while read -r file; do names "$file"; done >"$work/used"
[[ -s $work/used ]] || { echo "$1: nothing was traced" >&2 && exit 1; }
cut -f2 "$work/used" | sort --unique | xargs --delimiter='\n' dpkg-query --search >"$work/owners" 2>/dev/null || true

awk -F '\t' -v script="$*" '
    FILENAME ~ /available$/ { available[$1]; next }
    FILENAME ~ /owners$/ { at = index($0, ": /"); owners[substr($0, at + 2)] = substr($0, 1, at - 1); next }
    {
        files[$1]
        for (i = split(owners[$2], packages, ", "); i > 0; i--) {
            sub(/:.*/, "", packages[i])
            owner[$1] = packages[i]
            if (packages[i] in available)
                provided[$1]
        }
    }
    END {
        for (file in files) {
            count++
            if (!(file in provided))
                lacking[file in owner ? owner[file] : "no package"] = file
        }
        for (package in lacking) {
            print script " uses " lacking[package] ", from " package ", without asking for it"
            failed = 1
        }
        if (!failed)
            print script " asks for the packages of all " count " files that it includes, links and runs."
        exit failed
    }' "$work/available" "$work/owners" "$work/used"
