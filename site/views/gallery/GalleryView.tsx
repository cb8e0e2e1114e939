import "./GalleryView.css";
import { linkTo } from "../../routing/route";
import { examples } from "./examples";
import { Sketch } from "./Sketch";

export function GalleryView() {
  return (
    <div class="gallery">
      <header>
        <h1>Gallery</h1>
        <p class="lead">Each example is only a link. Open it and it is computed in this tab, for you to change.</p>
      </header>
      <ul class="gallery-cards">
        {examples.map(({ title, story, facts, sketch, viewId, state }) => (
          <li key={title} class="gallery-card">
            <Sketch kind={sketch} />
            <h2>
              <a href={linkTo(viewId, state)}>{title}</a>
            </h2>
            <p>{story}</p>
            <p class="gallery-facts note">
              <span class="gallery-tag">Synthetic data</span>
              {facts}
            </p>
          </li>
        ))}
      </ul>
      <p class="note">The pictures on the cards are sketches, not results. No example uses market data.</p>
    </div>
  );
}
