// Writes friends.root, friend-weights.root and lists.root. Each value is a simple function of its entry k, which the tests repeat.

// A tree whose column x, and another of the given name, are factor * k.
TTree *make(const char *name, const char *column, double factor, int entries = 100) {
  static double x;
  auto tree = new TTree(name, "");
  tree->Branch("x", &x);
  if (column) tree->Branch(column, &x);
  for (int k = 0; k < entries; k++) { x = factor * k; tree->Fill(); }
  return tree;
}

// A tree whose entry j is that of the event k = event(j). The events' numbers differ only beyond a double's precision.
TTree *events(const char *name, int entries, std::function<int(int)> event) {
  static int run; static Long64_t number; static double value;
  auto tree = new TTree(name, "");
  tree->Branch("run", &run); tree->Branch("number", &number); tree->Branch(name, &value);
  for (int j = 0; j < entries; j++) { int k = event(j); run = k / 10; number = (1LL << 60) + k % 10; value = k / 2.; tree->Fill(); }
  return tree;
}

void friends() {
  {
    TFile file("friend-weights.root", "recreate");
    TTree *weights = make("weights", "sw", 3);
    weights->AddFriend(make("deeper", "deep", 4), "g");
    weights->SetAlias("signal", "sw"); weights->SetAlias("twice", "2*sw");
    file.Write();
  }
  gSystem->Exec("mkdir out /tmp/gone; cp friend-weights.root out; cp friend-weights.root /tmp/gone");
  {
    TFile file("friends.root", "recreate");
    TTree *main = make("main", nullptr, 1), *fromAbove = make("fromAbove", nullptr, 1), *moved = make("moved", nullptr, 1);
    make("same", "near", 2);
    main->AddFriend("same"); main->AddFriend("f=weights", "friend-weights.root");
    main->SetAlias("twice", "2*x"); main->SetWeight(-1);
    fromAbove->AddFriend("weights", "out/friend-weights.root"); moved->AddFriend("weights", "/tmp/gone/friend-weights.root");

    file.cd();
    auto inOrder = [](int j) { return j; };
    TTree *indexed = events("indexed", 100, inOrder), *shuffled = events("shuffled", 120, [](int j) { return 7 * j % 120; });
    TTree *gap = events("gap", 99, inOrder), *repeated = events("repeated", 100, inOrder), *formula = events("formula", 100, inOrder);
    shuffled->BuildIndex("run", "number"); gap->BuildIndex("run", "number"); repeated->BuildIndex("run"); formula->BuildIndex("2*run", "number");
    for (TTree *each : {shuffled, gap, repeated, formula, make("shorter", "shorter", 1, 99), make("longer", "longer", 1, 101)}) indexed->AddFriend(each);

    file.mkdir("dir")->cd();
    TTree *one = make("one", nullptr, 1), *two = make("two", "other", 2);
    one->AddFriend(two); two->AddFriend(one);
    file.Write();
  }
  gSystem->Exec("rm -r out /tmp/gone");

  TFile file("lists.root", "recreate");
  TTree *tree = make("tree", nullptr, 1), *scaled = make("scaled", "y", 1);
  scaled->SetWeight(0.5); tree->AddFriend(scaled);
  tree->Draw(">>entries", "x < 50", "entrylist"); tree->Draw(">>events", "x < 50");
  tree->SetEntryList(file.Get<TEntryList>("entries"));
  file.Write();
  TChain chain("chain");
  chain.Add("friends.root/main"); chain.Add("friend-weights.root/weights");
  file.WriteTObject(&chain);
}
