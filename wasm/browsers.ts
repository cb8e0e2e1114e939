/** The oldest browsers that have everything the page and the library use. docs/shipping.md says what sets each. */
export const oldestBrowsers = "Chrome or Edge 111, Firefox 121 or Safari 16.4";
