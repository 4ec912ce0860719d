// Keeps the study in this tab's session storage, and hands it back once after a reload.
const PARTS = ["inputs", "uploads"];
const storageKey = (part) => `bearinglife.${part}`;

export default function ({ data, setTriggerValue }) {
  const visits = (window.bearingLifeVisits ??= new Set());
  try {
    if (!visits.has(data.visit)) {
      visits.add(data.visit);
      const kept = PARTS.map((part) => sessionStorage.getItem(storageKey(part)) ?? "");
      if (data.mayRestore && kept[0]) {
        setTriggerValue("restore", kept);
        return;
      }
    }
    // Removed first, so that a full storage leaves nothing rather than something old.
    sessionStorage.removeItem(storageKey(data.part));
    sessionStorage.setItem(storageKey(data.part), data.packed);
  } catch (error) {
    console.warn("BearingLife cannot keep the study over a reload:", error);
  }
}
