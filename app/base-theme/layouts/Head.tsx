/** What a theme adds to every page's `<head>`. */
export default function Head(): null {
  return null;
}
