/** The tag of the pages made from Prismic's content. Its id is the ref that they were made from. */
export const CACHE_KEY = "prismic";
