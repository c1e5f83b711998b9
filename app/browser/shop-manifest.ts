// The list of routes is a script that every page loads, and the back office's are half of it.

/** `/admin` is outside every shop, so no shop's page navigates to it without loading it whole. */
export const isBackOfficeRoute = (id: string): boolean => /^routes\/admin(\.|$)/.test(id);

/** Where the list without those routes is, given where the whole one is. */
export const shopManifestOf = (whole: string): string => whole.replace(/\.js$/, "-shop.js");
