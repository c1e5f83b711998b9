export default function Logo() {
  return <span>Acme's logo</span>;
}
