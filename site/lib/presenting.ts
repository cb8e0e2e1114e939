// Which figure, if any, fills the window.
import { createStore, useStore } from "./store";

const presenting = createStore<{ figure?: string }>({});

export const present = (figure: string | undefined) => presenting.update({ figure });
export const usePresented = () => useStore(presenting.subscribe, () => presenting.get().figure);
