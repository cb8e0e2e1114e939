// A program on certificates. It must compile and run, unchanged, against every later release.
import type * as dashqp from "dashqp";

/** The first and the last item together have the variance 0.8. */
const problem: dashqp.Problem = {
  sigma: [Float64Array.of(1, 0, 0), [0, 9, 0], [0, 0, 4]],
  mu: [0, 0, 0],
  k: 2,
  lower: 0,
  upper: Infinity,
  budget: 1,
};

export async function program({ certify, certifyTable, readTable, verify }: typeof dashqp): Promise<string[]> {
  const { signal } = new AbortController();
  const heard = new Set<string>();
  const writing: dashqp.CertifyOptions = {
    timeLimit: Infinity,
    start: [0.5, 0.5, 0],
    onProgress: ({ nodes, bytes }: dashqp.CertifyProgress) => void heard.add(typeof (nodes + bytes)),
    signal,
  };
  const checking: dashqp.VerifyOptions = {
    timeLimit: Infinity,
    onProgress: ({ share }) => void heard.add(share === 1 ? "all" : "number"),
    signal,
  };
  const line = ({ status, weights, objective, bound, gap, row_tolerance, leaves, messages }: dashqp.Verification) =>
    [
      status satisfies dashqp.VerifiedStatus,
      weights?.map((weight) => weight.toFixed(2)),
      objective?.toFixed(3),
      bound?.toFixed(3),
      (gap ?? 0) <= 1e-6 && row_tolerance < 1e-9,
      typeof leaves,
      messages[0]?.code,
    ].join(" ");
  const refusal = ({ name, field }: dashqp.InputError) => `${name} ${field}`;

  const written: dashqp.Certified = await certify(problem, writing);
  const { certificate, status, improved, objective, bound }: dashqp.CertifiedSearch & dashqp.Certified = written;
  const tooTight = { ...problem, upper: 0.4 };
  const table = await readTable("Sigma = [1 0; 0 4]");
  const ofTable: dashqp.CertifiedTable = await certifyTable(table, { k: 1, budget: 1 }, { timeLimit: 60 });
  return [
    [status, improved, objective?.toFixed(3), bound?.toFixed(3), certificate.split(" ")[0]].join(" "),
    line(await verify(problem, certificate, checking)),
    [...heard].join(" "),
    line(await verify(tooTight, new Blob([certificate]))),
    line(await verify(tooTight, (await certify(tooTight, { timeLimit: 60 })).certificate)),
    line(await verify(ofTable.problem, new TextEncoder().encode(ofTable.certificate))),
    await verify(problem, "no certificate").then(String, refusal),
    await certify({ ...problem, max_gross: 2 }).then(String, refusal),
    await verify(problem, certificate, { signal: AbortSignal.abort() }).then(String, (error: Error) => error.name),
    (await certify(problem, { signal: AbortSignal.abort() })).status,
  ];
}

export const released = [
  "optimal true 0.800 0.800 dashqp-certificate",
  "optimal 0.80,0.00,0.20 0.800 0.800 true number certificate_optimal",
  "number all",
  "rejected    true number certificate_rejected",
  "infeasible    true number certificate_infeasible",
  "optimal 1.00,0.00 1.000 1.000 true number certificate_optimal",
  "InputError certificate",
  "InputError max_gross",
  "AbortError",
  "stopped",
];
