class Reader
{
    void Read() { try { Open(); } catch { } }
}
