import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { inBench } from './commands.js';
import { findCommit } from './commits.js';
import { contendersForDocs, writeDocs } from './report/docs.js';
import { suiteTable, toText } from './report/tables.js';
import type { Results } from './results.js';
import { runSuite, type Suite } from './runner.js';
import { suites } from './suites.js';

const USAGE = `npm run bench -- [suite…] [options]

  suite        a name from --list, or a pattern such as 'int-*'
  --full       every suite and contender; the default leaves out the slow ones
  --against c  also run the commit c, which is built once
  --only a,b   only these contenders
  --rounds n   rounds at each size
  --list       show the suites
  --docs       run what docs/performance.md needs, then write its tables and draw its chart`;

function fail(message: string): never {
  console.error(`${message}\n\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  const [flag, text] = [{ type: 'boolean' }, { type: 'string' }] as const;
  const options = {
    full: flag,
    list: flag,
    docs: flag,
    help: flag,
    against: text,
    only: text,
    rounds: text,
  };
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return fail((error as Error).message);
  }
}

const { values: flags, positionals: patterns } = readArguments();
if (flags.against !== undefined && !findCommit(flags.against))
  fail(`There is no commit ${flags.against}`);
if (flags.docs && process.argv.length > 3) fail('--docs takes no suite and no other option');
const all = suites(flags.full ?? flags.docs ?? false, flags.against);

const withOnly = (suite: Suite, keeps: (contender: string) => boolean): Suite => ({
  ...suite,
  contenders: Object.fromEntries(Object.entries(suite.contenders).filter(([name]) => keeps(name))),
});

/** It fails before anything runs if a contender is not installed. */
function chooseForDocs(): Suite[] {
  return [...contendersForDocs()].map(([name, needed]) => {
    const suite = all.find((each) => each.name === name)!;
    for (const contender of needed) {
      const command = suite.contenders[contender]!();
      if (typeof command === 'string') fail(`The page needs ${contender}, in ${name}: ${command}`);
    }
    return withOnly(suite, (contender) => needed.has(contender));
  });
}

function choose(): Suite[] {
  const rounds = flags.rounds === undefined ? undefined : Number(flags.rounds);
  if (rounds !== undefined && !(Number.isInteger(rounds) && rounds > 0))
    fail('--rounds takes a count');
  const named = patterns.flatMap((pattern) => {
    const expression = new RegExp(`^${pattern.replace(/[^\w*-]/g, '\\$&').replaceAll('*', '.*')}$`);
    const matches = all.filter(({ name }) => expression.test(name));
    return matches.length > 0 ? matches : fail(`No suite is called ${pattern}`);
  });
  const usual = all.filter((suite) => flags.full || !suite.fullOnly);
  const chosen = patterns.length > 0 ? named : usual;
  const only = flags.only?.split(',');
  const unknown = only?.find((name) => !chosen.some((suite) => name in suite.contenders));
  if (unknown !== undefined) fail(`None of these suites has the contender ${unknown}`);
  return chosen.map((suite) => ({
    ...withOnly(suite, (name) => only?.includes(name) ?? true),
    rounds: rounds ?? suite.rounds,
  }));
}

async function run(chosen: Suite[]): Promise<void> {
  const file = inBench('results/latest.json');
  const latest = (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {}) as Results;
  mkdirSync(inBench('results'), { recursive: true });
  for (const [index, suite] of chosen.entries()) {
    console.error(
      `[${index + 1}/${chosen.length}] ${suite.name}, at ${process.uptime().toFixed(0)} s`,
    );
    latest[suite.name] = await runSuite(suite, console.error);
    writeFileSync(file, JSON.stringify(latest));
    console.log(`\n${suite.title}\n${toText(suiteTable(latest[suite.name]!))}\n`);
  }
  if (flags.docs) await writeDocs(latest);
}

if (flags.help) console.log(USAGE);
else if (flags.list)
  console.log(
    toText(
      all.map(({ name, title }) => [name, title]),
      2,
    ),
  );
else await run(flags.docs ? chooseForDocs() : choose());
