export default function Welcome() {
  return <h1>Choose your country</h1>;
}
