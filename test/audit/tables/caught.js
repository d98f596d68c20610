export const excused = [
  "try { new WeakRef(a); } catch (error) {}",
  "function fails(test) { try { return test(); } catch (error) {} } fails(() => new WeakRef(a));",
  'try { new RegExp("(?<=a)"); } catch (error) {}'
];

export const named = [
  "try { new WeakRef(a); } finally {}",
  "try { new WeakRef(a); } catch (error) { reject(error); }",
  "try { new WeakRef(a); } catch (error) { throw failure; }",
  "class Reader { read() { return new WeakRef(a); } } try { self.reader = new Reader(); } catch (error) {}",
  "function render() { return new WeakRef(a); } try { render(); } catch (error) { showError(); }",
  "try { a(); } catch (error) { new WeakRef(a); }",
  "try { later(a, () => new WeakRef(a)); } catch (error) {}",
  "try { /(?<=a)/.test(b); } catch (error) {}",
  "try { a ??= 1; } catch (error) {}",
  "try { rows.at(-1); } catch (error) {}"
];
