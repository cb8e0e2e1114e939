// The open problem's reducer, driven as a person and a browser would drive it.
import { expect, test } from "vitest";
import { linkTo, readLink } from "../../lib/linkFormat";
import { exampleSettings } from "../../problem/examples";
import { linkStateOf, splitLink } from "../../problem/link";
import { migrated } from "../../problem/migration";
import { defaults } from "../../problem/settings";
import { firstState, reduce, resultOf, savedPart } from "../../problem/state";

const apply = (state, ...actions) => actions.reduce(reduce, state);
const edit = (changes, removes = false) => ({ type: "edit", changes, removes });
const openFile = (file) => ({ type: "open", settings: { source: "file", file } });
const wasRead = (format, k = "10") => ({
  type: "read",
  outline: { format, estimator: "", limits: { k, lower: "0", upper: "1" } },
});

function randomOf(seed) {
  let state = seed;
  const below = (count) => {
    state = (state * 48271) % 2147483647;
    return state % count;
  };
  return { below, pick: (list) => list[below(list.length)] };
}

/** A tab's history, which keeps for each entry only the text of its address and what may be cloned. */
class Tab {
  state = firstState;
  view = "landscape";
  entries = [];
  at = 0;

  constructor() {
    this.write();
  }

  write(push = false) {
    if (push) this.entries.length = ++this.at;
    const address = linkTo(this.view, linkStateOf(this.state.settings));
    this.entries[this.at] = { address, saved: structuredClone(savedPart(this.state)) };
  }

  dispatch(action) {
    const { step } = this.state;
    this.state = reduce(this.state, action);
    this.write(this.state.step !== step);
  }

  show(view) {
    this.view = view;
    this.write(true);
  }

  settingsAt(at) {
    return splitLink(migrated(readLink(this.entries[at].address).link).state).settings;
  }

  go(by) {
    if (!this.entries[this.at + by]) return;
    this.at += by;
    const { address, saved } = this.entries[this.at];
    const { step, chosen } = saved;
    this.view = readLink(address).link.viewId;
    this.state = reduce(this.state, { type: "traverse", settings: this.settingsAt(this.at), step, chosen });
    this.write();
  }

  reload() {
    this.state = this.entries[this.at].saved;
    this.go(0);
  }
}

const question = ({ run: _run, name: _name, ...rest }) => JSON.stringify(Object.entries(rest).sort());

test.each([1, 2, 3, 4, 5, 6, 7, 8])(
  "nothing entered is lost, and no result is taken for another's (seed %i)",
  (seed) => {
    const { below, pick } = randomOf(seed);
    const tab = new Tab();
    const solving = [];
    const counts = { current: 0, outdated: 0, replaced: 0 };
    const keys = ["k", "upper", "riskFree", "targetReturn", "linear", "groups", "timeLimit", "name", "budget"];

    for (let turn = 1; turn <= 400; turn++) {
      const [before, { generation }] = [tab.state.settings, tab.state];
      const text = `${turn},;&= é`;
      const replacing = [
        () => tab.dispatch({ type: "open", settings: exampleSettings(pick(["hedge", "eight", "marks"])) }),
        () => tab.dispatch(openFile(String(turn))),
        () => tab.dispatch({ type: "switch", source: pick(["typed", "file", "generated"]) }),
        () => tab.dispatch({ type: "arrive", settings: { ...defaults, p: String(turn) } }),
        () => tab.dispatch(edit({ [pick(keys)]: "" }, true)),
        () => tab.dispatch({ type: "undo" }),
      ];
      const keeping = [
        () => tab.show(pick(["landscape", "solve", "method"])),
        () => tab.reload(),
        () => {
          tab.dispatch({ type: "solve" });
          solving.push({ generation, run: { settings: tab.state.settings, generation } });
        },
        () => solving.length > 0 && tab.dispatch({ type: "ran", ...solving.splice(below(solving.length), 1)[0] }),
      ];

      const kind = below(10);
      if (kind < 2) {
        const key = pick(keys);
        tab.dispatch(edit({ [key]: text }));
        expect(tab.state.settings).toEqual({ ...before, [key]: text, run: "" });
      } else if (kind < 7) {
        pick(keeping)();
        expect({ ...tab.state.settings, run: "" }).toEqual({ ...before, run: "" });
      } else {
        if (kind === 9) {
          tab.go(pick([-1, -1, 1]));
        } else {
          pick(replacing)();
          counts.replaced++;
        }
        // What was there is still there, or in the entry that Back or Forward leads to.
        const near = [-1, 0, 1].filter((by) => tab.entries[tab.at + by]).map((by) => tab.settingsAt(tab.at + by));
        expect(near.map((one) => ({ ...one, run: "" }))).toContainEqual({ ...before, run: "" });
      }

      expect(tab.settingsAt(tab.at)).toEqual(tab.state.settings);
      const { run, isCurrent } = resultOf(tab.state);
      if (!run) continue;
      expect(run.generation).toBe(tab.state.generation);
      expect(run.settings.file).toBe(tab.state.settings.file);
      expect(isCurrent).toBe(question(run.settings) === question(tab.state.settings));
      counts[isCurrent ? "current" : "outdated"]++;
    }
    expect(Math.min(...Object.values(counts))).toBeGreaterThan(0);
  },
);

test("Back to another view keeps what has been typed since", () => {
  const tab = new Tab();
  tab.show("solve");
  tab.dispatch(edit({ k: "1" }));
  tab.go(-1);
  expect([tab.view, tab.state.settings.k]).toEqual(["landscape", "1"]);
});

test("a file starts with its own k and bounds, and the last problem is one step away", () => {
  const typed = apply(firstState, edit({ k: "1", upper: "70%", timeLimit: "3" }));
  const opened = apply(typed, openFile("7"), wasRead("history"));
  expect(opened.settings).toMatchObject({ k: "10", lower: "0", upper: "1", goal: "", timeLimit: "3" });
  expect(apply(opened, { type: "undo" }).settings).toEqual(typed.settings);
  expect(apply(opened, { type: "switch", source: "typed" }).settings).toEqual(typed.settings);
});

test("looking at examples does not push a person's own problem out of reach", () => {
  const own = apply(firstState, edit({ k: "1" }));
  const open = (id) => ({ type: "open", settings: exampleSettings(id) });
  expect(apply(own, open("hedge"), open("twins"), { type: "undo" }).settings).toEqual(own.settings);
});

test("a correction keeps the rules, and one that changes the kind of file can be undone", () => {
  const ruled = apply(firstState, openFile("7"), wasRead("history"), edit({ k: "4", minBuy: "5%" }));
  const reread = (read, format) => apply(ruled, { type: "reread", changes: { read } }, wasRead(format, "3"));
  expect(reread('{"drop":["A"]}', "history").settings).toMatchObject({ k: "4", minBuy: "5%" });
  const regression = reread('{"target":"A"}', "regression");
  expect(regression.settings).toMatchObject({ k: "3", minBuy: "", goal: "predict" });
  expect(regression.earlier[0].settings).toMatchObject({ k: "4", minBuy: "5%" });
});

test("each goal keeps its numbers, and all keep the risk-free rate", () => {
  const goal = (from, to) => ({ type: "goal", from, to });
  const target = apply(firstState, goal("tradeoff", "target"), edit({ targetReturn: "8", riskFree: "2" }));
  const sharpe = apply(target, goal("target", "sharpe"));
  expect(sharpe.settings).toMatchObject({ goal: "sharpe", targetReturn: "", riskFree: "2" });
  expect(apply(sharpe, goal("sharpe", "target")).settings).toEqual(target.settings);
});

test("a view's own example stands in only until a problem is chosen", () => {
  const visit = { type: "visit", example: exampleSettings("eight") };
  expect(apply(firstState, visit).settings.preset).toBe("eight");
  expect(apply(firstState, edit({ k: "1" }), visit).settings).toMatchObject({ preset: "rivals", k: "1" });
});

test("removals are undone one by one, and Back to a problem ends the offer of it", () => {
  const full = apply(firstState, edit({ minBuy: "5%", budget: "0" }));
  const bare = apply(full, edit({ minBuy: "" }, true), edit({ budget: "" }, true));
  const restored = apply(bare, { type: "undo" }, { type: "undo" });
  expect([restored.settings, restored.earlier]).toEqual([full.settings, []]);

  const away = apply(full, { type: "open", settings: exampleSettings("hedge") });
  expect(apply(away, { type: "traverse", settings: full.settings, step: full.step, chosen: true }).earlier).toEqual([]);
});
