import "./GalleryView.css";
import { examples, linkOf } from "./examples";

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
        {examples.map((example, place) => (
          <li key={example.title} class="gallery-card focus-card">
            <div
              class={example.viewId === "landscape" ? "gallery-picture land-picture" : "gallery-picture"}
              aria-hidden="true"
              // The build drew it, from the examples alone.
              dangerouslySetInnerHTML={{ __html: pictures[place] ?? "" }}
            />
            <h2>
              <a href={linkOf(example)}>{example.title}</a>
            </h2>
            <p>{example.story}</p>
            <p class="gallery-facts note">
              <span class="gallery-tag">Synthetic data</span>
              {example.facts}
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
