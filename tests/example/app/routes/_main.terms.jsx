export default function Terms() {
  return <h1>The project's terms</h1>;
}
