# PyPSA, against which several test files compare. It is installed once, before they run side by side.
peers=benchmarks/pypsa
if ! cmp -s "$peers/requirements.txt" "$peers/.venv/installed.txt"; then
  python3 -c 'import ensurepip' 2>/dev/null ||
    { apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq python3-venv >/dev/null; } || return 1
  python3 -m venv --clear "$peers/.venv" && "$peers/.venv/bin/pip" install --quiet --requirement "$peers/requirements.txt" || return 1
  cp "$peers/requirements.txt" "$peers/.venv/installed.txt"
fi
