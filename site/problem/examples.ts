// The small problems that can be opened by name. Links name them, so their numbers can never change.
import { defaults, type Settings } from "./settings";
import { type Grid, readGrid, type Terms } from "./typed/grid";

interface Example {
  title: string;
  story: string;
  terms: Terms;
  typed: string;
  rules?: Partial<Settings>;
}

export const examples = {
  rivals: {
    title: "Rivals",
    story: "Three assets, A, B and C, pay the same. C is a little wilder, so the lowest point leans away from it.",
    terms: "volatility",
    typed: "A,6,18;B,6,20,0;C,6,22,0.2,0.3",
  },
  hedge: {
    title: "Hedge",
    story: "C is the wildest asset and pays the least, yet it makes the best pair, because it moves against A.",
    terms: "volatility",
    typed: "A,6,15;B,6,17,0.5;C,3,30,-0.6,0.1",
  },
  twins: {
    title: "Twins",
    story: "A and B are the two best assets on their own, but they move together. One of them is enough.",
    terms: "volatility",
    typed: "A,6,15;B,6,16,0.85;C,5,21,0.1,0.15",
  },
  box: {
    title: "Tight box",
    story: "A and B may take 45% each, so the two cannot fill the budget. Their corner rises into a wall.",
    terms: "volatility",
    typed: "A,6,15;B,6,18,0.1;C,6,25,0.2,0.2",
    rules: { bounds: '[["A","","45%",""],["B","","45%",""],["C","","80%",""]]' },
  },
  decoy: {
    title: "Decoy",
    story:
      "The slope favours C, yet the best pair leaves C out. The filter can be misled, which is why the solver goes on to check every item.",
    terms: "volatility",
    typed: "A,5,20;B,5,22,-0.6;C,7,18,0.3,0.3",
  },
  blackboard: {
    title: "Blackboard",
    story: "Five items in plain numbers. Type over them, or paste a matrix of your own.",
    terms: "covariance",
    typed: "A,1,4;B,2,3,1;C,0.5,2,0,0.5;D,3,5,-0.5,0,1;E,1.5,3,1,-1,0,0.5",
    rules: { upper: "" },
  },
  eight: {
    title: "Eight assets",
    story: "Each made-up asset moves with the market, the price of oil and interest rates, and also on its own.",
    terms: "factors",
    typed: [
      "Airline,7,13,14,-18,0;Oil,7,12,11,18,6;Bank,8,14,15,2,11;Insurer,8,14,11,2,14",
      "Grocer,7,12,14,-7,3;Tech,10,12,25,-5,-12;Utility,4,11,12,0,-17;Gold,2,12,-7,10,-11",
    ].join(";"),
    rules: { k: "3", lower: "-0.3" },
  },
  marks: {
    title: "Exam marks",
    story: "A made-up regression: which two of four habits best predict a student’s mark?",
    terms: "table",
    typed: [
      "Mark,Study,Sleep,Lectures,Coffee;52,4,6,12,3;61,6,7,11,2;70,9,6,18,4;48,5,5,10,4;83,11,8,17,3",
      "66,6,8,16,1;74,12,5,15,5;58,3,8,14,2;79,10,7,20,2;63,8,6,9,1",
    ].join(";"),
    rules: { goal: "predict", read: '{"target":"Mark"}', lower: "", upper: "" },
  },
} satisfies Record<string, Example>;

export type ExampleId = keyof typeof examples;

export const exampleOf = ({ preset }: Settings): Example | undefined =>
  Object.hasOwn(examples, preset) ? examples[preset as ExampleId] : undefined;

/** The paper's problem: x′Σx − μ′x over two long positions. */
export const typedDefaults: Settings = { ...defaults, source: "typed", goal: "tradeoff", k: "2", lower: "0" };

export function exampleSettings(id: ExampleId): Settings {
  const { rules }: Example = examples[id];
  return { ...typedDefaults, preset: id, ...rules };
}

/** Throws if a link's grid is damaged. */
export function gridIn(settings: Settings): Grid {
  return readGrid((settings.typed === "" && exampleOf(settings)) || settings);
}
