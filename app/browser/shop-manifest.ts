// The list of routes is a script that every page loads, and the back office's are half of it.

/** A shop's page does not know its routes, and so loads it as a whole document. */
export const isBackOfficePath = (path: string): boolean => /^\/admin(\/|$)/.test(path);

export const isBackOfficeRoute = (id: string): boolean => /^routes\/admin(\.|$)/.test(id);

/** Where the list without those routes is, given where the whole one is. */
export const shopManifestOf = (whole: string): string => whole.replace(/\.js$/, "-shop.js");
