import "./GalleryView.css";
import { linkTo } from "../../routing/route";
import { examples } from "./examples";

/** The JSON of an SVG for each example. The bundler fills it in. */
declare const GALLERY_PICTURES: string;

const pictures: string[] = JSON.parse(GALLERY_PICTURES);

export function GalleryView() {
  return (
    <div class="stack-5">
      <header class="stack-2">
        <h1>Gallery</h1>
        <p class="lead">Each example is only a link. Open it and it is computed in this tab, for you to change.</p>
      </header>
      <ul class="gallery-cards">
        {examples.map(({ title, story, facts, viewId, state }, place) => (
          <li key={title} class="gallery-card focus-card">
            <div
              class={viewId === "landscape" ? "gallery-picture land-picture" : "gallery-picture"}
              aria-hidden="true"
              // The build drew it, from the examples alone.
              dangerouslySetInnerHTML={{ __html: pictures[place] ?? "" }}
            />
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
      <p class="note">
        Each picture is its link’s result, computed when the site was built. Those against time will differ on your
        device. No example uses market data.
      </p>
    </div>
  );
}
