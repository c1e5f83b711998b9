/** Override this file to add your content types to the admin's editor. Only the editor loads it. */
export default [];
