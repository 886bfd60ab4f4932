import { readFileSync } from "node:fs";

const FLAG = "--disable-wasm-trap-handler";
const PASSED_ON = ["SIGINT", "SIGTERM", "SIGHUP", "SIGUSR2"] as const;

/**
 * V8 reserves 10 GB of addresses for each WebAssembly memory, which fails under `ulimit -v`. Node's flag against that
 * is only heard at start-up, so under such a limit this runs the same command again with it, and then exits.
 */
export async function fitAddressSpace(): Promise<void> {
  const given = process.env.NODE_OPTIONS ?? "";
  if (given.includes(FLAG) || !isLimited() || !process.allowedNodeEnvironmentFlags.has(FLAG)) return;
  const { spawn } = await import("node:child_process");
  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
    stdio: "inherit",
    env: { ...process.env, NODE_OPTIONS: `${given} ${FLAG}` },
  });
  for (const signal of PASSED_ON) process.on(signal, () => child.kill(signal));
  await new Promise((_, reject) => {
    child.on("error", reject).on("exit", (code, signal) => {
      if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
      process.exit(code ?? 1);
    });
  });
}

function isLimited(): boolean {
  try {
    return /^Max address space\s+\d/m.test(readFileSync("/proc/self/limits", "latin1"));
  } catch {
    return false;
  }
}
