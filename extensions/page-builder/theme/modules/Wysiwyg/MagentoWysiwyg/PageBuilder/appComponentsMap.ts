/** Override this file to draw your own content types, or to replace ours, by `data-content-type`. */
export default {};
