# The free, size-limited editions against which solver-python runs the conformance suite. Each has its licence inside.
solvers_python=/opt/solvers-python
if [ ! -e "$solvers_python/installed" ]; then
  if ! python3 -c 'import ensurepip' 2>/dev/null; then
    apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq python3-venv >/dev/null || return 1
  fi
  python3 -m venv "$solvers_python" &&
    "$solvers_python/bin/pip" install --quiet gurobipy==14.0.0 cplex==22.2.0.1 xpress==9.9.1 pyscipopt==6.3.0 \
      highspy==1.16.0 highspy-extras==1.16.0 &&
    touch "$solvers_python/installed" || return 1
fi
export TULIPA_TEST_SOLVERS_PYTHON="$solvers_python/bin/python"
