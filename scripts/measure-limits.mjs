// Prints the CPU time and peak memory of input past each limit, and of inputs ten times apart: npm run limits -- [WORD]
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { GROWING, PAST_A_LIMIT } from '../test/support/large-inputs.mjs';

const BUNDLE = fileURLToPath(new URL('../dist/argparse.cjs', import.meta.url));
const MEASURED_RUN = `
  const status = require(${JSON.stringify(BUNDLE)}).main();
  const fs = require('fs');
  const { userCPUTime, systemCPUTime } = process.resourceUsage();
  const peak = /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1];
  fs.writeSync(3, JSON.stringify({ status, ms: (userCPUTime + systemCPUTime) / 1000, mb: peak / 1024 }));`;

function measure({ words, files = {}, stdin = '' }) {
  const cwd = mkdtempSync(join(tmpdir(), 'argparse-limits-'));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  const stdio = ['pipe', 'ignore', 'pipe', 'pipe'];
  const options = { cwd, stdio, input: stdin, env: {}, timeout: 120_000, maxBuffer: 2 ** 28 };
  const { output } = spawnSync(process.execPath, ['-e', MEASURED_RUN, 'argparse', ...words], options);
  rmSync(cwd, { recursive: true });
  if (!output?.[3].length) return 'did not finish';
  const { status, ms, mb } = JSON.parse(output[3]);
  return `${ms.toFixed(0)} ms, ${mb.toFixed(0)} MB${status === 0 ? '' : `, exit ${status}`}`;
}

const wanted = (table) => Object.entries(table).filter(([name]) => name.includes(process.argv[2] ?? ''));
console.log(`A tiny call: ${measure({ words: ['parse-args', '--template', '[word]'] })}`);
console.log('\n| Past a limit | Cost |\n| --- | --- |');
for (const [name, [, call]] of wanted(PAST_A_LIMIT)) console.log(`| ${name} | ${measure(call())} |`);
console.log('\n| Input | Size | A tenth of it | All of it |\n| --- | --- | --- | --- |');
for (const [name, [size, call]] of wanted(GROWING)) {
  console.log(`| ${name} | ${size.toLocaleString('en')} | ${measure(call(size / 10))} | ${measure(call(size))} |`);
}
