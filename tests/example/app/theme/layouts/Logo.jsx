// An override that imports its own name gets the file that it replaces.
import Replaced from "theme/layouts/Logo";

export default function Logo() {
  return (
    <span title="The project's logo">
      <Replaced />
    </span>
  );
}
