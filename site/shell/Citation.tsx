import { version } from "../../package.json";

/** The paper's reference, and the software's. CITATION.cff has the same two. */
export function Citation() {
  return (
    <>
      The method is from Pinzhang Cheng,{" "}
      <cite>
        DASH: A Dimensionality Reduction Method for Large-scale Convex MIQP with Applications in Subset Portfolio
        Selection
      </cite>
      . Cite the software as: The DASH Solver authors, <cite>DASH Solver</cite>, version {version}.
    </>
  );
}
