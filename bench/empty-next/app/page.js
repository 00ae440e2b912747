export default function Page() {
  return 'Empty';
}
