# The newest Node, on which a solve, a plugin and the readers are tested too. Nothing else runs on it.
npm install --silent --no-audit --no-fund --prefix /opt/newest-node node@latest || return 1
export TULIPA_TEST_NEWEST_NODE=/opt/newest-node/node_modules/node/bin/node
# Its builds link against this library, which a slim image lacks.
"$TULIPA_TEST_NEWEST_NODE" --version >/dev/null 2>&1 ||
  { apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq libatomic1 >/dev/null; } || return 1
