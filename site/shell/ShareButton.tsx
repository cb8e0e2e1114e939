import "./share.css";
import { toggleSharing, useSharing } from "../routing/sharing";

export function ShareButton() {
  return (
    <button
      class="share-button"
      type="button"
      aria-expanded={useSharing() !== undefined}
      onClick={(event) => toggleSharing(event.currentTarget)}
    >
      <svg viewBox="0 0 16 16" width="14" height="14" aria-hidden="true">
        <path d="M6 10l4-4M7 4l1.4-1.4a3.5 3.5 0 0 1 5 5L12 9M9 12l-1.4 1.4a3.5 3.5 0 0 1-5-5L4 7" />
      </svg>
      Copy link
    </button>
  );
}
